appId: org.kumiki.workbench
productName: Kumiki
directories:
  output: release
extraMetadata:
  main: dist/electron/main.js
files:
  - dist
  - resources
# The host and the solver run on the `node` package's binary, which cannot read an archive.
asar: false
# Native modules are loaded by that Node too, never by Electron.
npmRebuild: false
win:
  target: nsis
mac:
  target: dmg
  category: public.app-category.productivity
linux:
  target: AppImage
  category: Science

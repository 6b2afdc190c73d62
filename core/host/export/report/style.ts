export const STYLE = `
@page { size: A4; margin: 16mm; }
html { color-scheme: only light; print-color-adjust: exact; -webkit-print-color-adjust: exact; }
body {
  max-width: 190mm;
  margin: 24px auto;
  padding: 0 12px;
  color: #1f2730;
  font: 10pt/1.5 system-ui, 'Segoe UI', 'Yu Gothic UI', Meiryo, 'Noto Sans CJK JP', sans-serif;
  overflow-wrap: break-word;
}
h1 { margin: 0; font-size: 18pt; }
h2 { margin: 22px 0 8px; border-bottom: 2px solid #2f6690; font-size: 12.5pt; break-after: avoid; }
table { width: 100%; margin: 8px 0; border-collapse: collapse; font-size: 9pt; }
th, td { padding: 3px 7px; border-bottom: 1px solid #d5dbe1; text-align: left; vertical-align: top; }
th { background: #f0f3f6; font-weight: 600; }
tr, figure { break-inside: avoid; }
.facts th { width: 28%; }
.number { font-variant-numeric: tabular-nums; text-align: right; white-space: nowrap; }
.note { margin: 4px 0; color: #55616d; font-size: 9pt; }
.notice { padding: 7px 12px; border: 2px solid #b45309; background: #fff7e8; font-weight: 600; }
figure { margin: 12px 0; }
figcaption { font-weight: 600; }
svg { display: block; width: 100%; outline: 1px solid #d5dbe1; font-size: 28px; }
.halo { paint-order: stroke; stroke: #fff; stroke-width: 8px; stroke-linejoin: round; font-weight: 600; }
pre { margin: 0; padding: 8px; background: #f6f8fa; font-size: 8pt; white-space: pre-wrap; }
@media print { body { max-width: none; margin: 0; padding: 0 1px; } }
`;

import { defineStore } from 'pinia';
import { computed, onScopeDispose, ref, shallowReactive, shallowRef, watch } from 'vue';
import type { FolderApi } from '../../core/host/api/client.ts';
import type { Rectangle } from '../../core/host/api/projection.ts';
import type { Target } from '../../core/host/folder/procedures/selection.ts';
import type { GroupKind } from '../../core/mesh/mesh-builder.ts';
import { sortedUnique } from '../../core/support/arrays.ts';
import { useFolder } from '../folder/store.ts';
import { useFrame } from '../frame/store.ts';
import { useMesh } from '../mesh/store.ts';
import { useScene } from '../viewport/scene.ts';
import type { SurfaceHit } from './hit.ts';

export type { Target };
export type PickTool = 'click' | 'box' | 'flood' | 'part';

/** Indices count in the mesh that is shown, which is the fine one where `isRefined`. */
export interface Hit extends SurfaceHit {
  readonly nodeId: number;
  readonly elementId: number;
  readonly isRefined: boolean;
}

export type ViewSubject =
  | { readonly kind: 'node' | 'element'; readonly id: number }
  | { readonly kind: 'group'; readonly name: string; readonly group?: GroupKind };

const NONE = new Int32Array(0);

function union(members: Int32Array, others: Int32Array): Int32Array {
  const all = new Int32Array(members.length + others.length);
  all.set(members);
  all.set(others, members.length);
  return sortedUnique(all);
}

/** Both are ascending. */
function difference(members: Int32Array, others: Int32Array): Int32Array {
  let at = 0;
  return members.filter((member) => {
    while (others[at] < member) at++;
    return others[at] !== member;
  });
}

/** What is picked in the 3D view, and what is highlighted there. */
export const useSelection = defineStore('selection', () => {
  const folder = useFolder();
  const scene = useScene();
  const mesh = useMesh();
  const frame = useFrame();

  /** What a click picks; nothing while the mouse only moves the camera. */
  const mode = ref<GroupKind>();
  /** Ascending indices, or face keys. */
  const members = shallowRef<Int32Array>(NONE);
  const tool = ref<PickTool>('click');
  const subtracts = ref(false);
  const featureAngle = ref(30);
  /** The form that the picking is for, which then offers what to do with it. */
  const owner = shallowRef<symbol>();

  /** Counts the selections, so that a late answer for an earlier one is dropped. */
  let generation = 0;
  let pending: Promise<unknown> = Promise.resolve();

  function start(kind: GroupKind | undefined, options: { tool?: PickTool; owner?: symbol } = {}): void {
    generation++;
    if (kind) cancelPick();
    mode.value = kind;
    members.value = NONE;
    subtracts.value = false;
    tool.value = options.tool ?? tool.value;
    owner.value = options.owner;
    shown.value = undefined;
  }

  const stop = (): void => start(undefined);
  const clear = (): void => void (members.value = NONE);

  /** Changes of the selection take effect in the order of asking. */
  function inTurn<Answer>(
    ask: (api: FolderApi, kind: GroupKind) => Promise<Answer> | Answer,
    apply: (answer: Answer) => void,
  ): Promise<void> {
    const asked = generation;
    const done = pending.then(async () => {
      if (asked !== generation || !folder.loaded || !mode.value) return;
      const answer = await ask(folder.loaded.api, mode.value);
      if (asked === generation) apply(answer);
    });
    pending = Promise.allSettled([done]);
    return done;
  }

  function take(
    ask: (api: FolderApi, to: GroupKind) => Promise<Int32Array> | Int32Array,
    isReversed = false,
  ): Promise<void> {
    const combine = subtracts.value === isReversed ? union : difference;
    return inTurn(ask, (found) => (members.value = combine(members.value, found)));
  }

  /** Picks another kind from now on, and turns what is picked into that kind. */
  async function setMode(to: GroupKind): Promise<void> {
    if (!mode.value) return start(to);
    await inTurn(
      (api, kind) => api.selection.convert({ from: { kind, members: members.value }, to }),
      (found) => ([mode.value, members.value] = [to, found]),
    );
  }

  const takeTarget = (from: Target): Promise<void> => take((api, to) => api.selection.convert({ from, to }));
  const takeIds = (text: string): Promise<void> => take((api, to) => api.selection.withIds({ text, to }));
  const takeBox = (projection: number[], rectangle: Rectangle, isReversed: boolean): Promise<void> =>
    take((api, to) => api.selection.box({ projection, rectangle, to }), isReversed);

  function takeHit({ node, face, element }: SurfaceHit, isReversed: boolean): Promise<void> {
    const [used, degrees] = [tool.value, featureAngle.value];
    return take((api, to) => {
      if (used === 'part') return api.selection.part({ element, to });
      if (used === 'flood' && face !== undefined) return api.selection.flood({ face, degrees, to });
      const member = { node, surface: face, element }[to];
      return member === undefined ? NONE : Int32Array.of(member);
    }, isReversed);
  }

  /** What is picked, as the members of a group of this kind. */
  async function membersAs(to: GroupKind): Promise<Int32Array> {
    await pending;
    if (!mode.value || !folder.loaded) return NONE;
    return folder.loaded.api.selection.forGroup({ from: { kind: mode.value, members: members.value }, to });
  }

  const request = shallowRef<{ readonly prompt?: string; resolve(hit?: Hit): void }>();

  /** The next click on whatever surface is shown; nothing if Escape or another request comes first. */
  function pickOnce(prompt?: string): Promise<Hit | undefined> {
    cancelPick();
    return new Promise((resolve) => (request.value = { prompt, resolve }));
  }

  function cancelPick(): void {
    request.value?.resolve();
    request.value = undefined;
  }

  async function answerRequest(hit: SurfaceHit): Promise<void> {
    const [asked, isRefined] = [request.value, scene.isReplaced];
    const { node, element } = hit;
    const ids = asked && (await folder.loaded?.api.selection.identify({ node, element, isRefined }));
    if (request.value === asked) request.value = undefined;
    asked?.resolve(ids && { ...hit, ...ids, isRefined });
  }

  /** For the view, when the surface is clicked. */
  function click(hit: SurfaceHit, isReversed: boolean): Promise<void> {
    if (!request.value) return takeHit(hit, isReversed);
    const done = pending.then(() => answerRequest(hit));
    // A quick second click waits until the asker has had the time to ask again.
    pending = Promise.allSettled([done]).then(() => new Promise((resume) => setTimeout(resume)));
    return done;
  }

  const offers = shallowReactive(new Set<() => Target | undefined>());
  /** What `showInView` has led to. */
  const shown = shallowRef<Target>();

  /** For as long as the calling scope lives. Of the offers that give something, the latest is drawn. */
  function highlight(offer: () => Target | undefined): void {
    offers.add(offer);
    onScopeDispose(() => offers.delete(offer));
  }

  const highlighted = computed<Target | undefined>(() => {
    if (mode.value) return { kind: mode.value, members: members.value };
    return shown.value ?? [...offers].map((offer) => offer()).findLast(Boolean);
  });

  /** Highlights it, also through what covers it, and moves the camera there. */
  function showInView(subject: ViewSubject): void {
    stop();
    if (subject.kind !== 'group')
      return void (shown.value = { kind: subject.kind, name: String(subject.id) });
    const kind = subject.group ?? mesh.kindOfGroup(subject.name);
    shown.value = kind && { kind, name: subject.name };
  }

  // Indices mean nothing in another mesh. Hiding and editing groups leave the mesh's stamp as it is.
  watch(() => mesh.summary?.stamp, stop);
  watch(() => folder.current, cancelPick);
  watch(
    () => frame.selected,
    () => (shown.value = undefined),
    { flush: 'sync' },
  );

  return {
    mode,
    members,
    tool,
    subtracts,
    featureAngle,
    owner,
    request,
    highlighted,
    shown,
    start,
    stop,
    clear,
    setMode,
    takeTarget,
    takeIds,
    takeBox,
    membersAs,
    pickOnce,
    cancelPick,
    click,
    highlight,
    showInView,
  };
});

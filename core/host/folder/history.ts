const MAX_UNDO = 200;

/** The states that undo and redo move through. */
export class History<State> {
  #present: State;
  readonly #past: State[] = [];
  readonly #future: State[] = [];

  constructor(first: State) {
    this.#present = first;
  }

  get present(): State {
    return this.#present;
  }

  get canUndo(): boolean {
    return this.#past.length > 0;
  }

  get canRedo(): boolean {
    return this.#future.length > 0;
  }

  push(state: State): void {
    if (state === this.#present) return;
    if (this.#past.push(this.#present) > MAX_UNDO) this.#past.shift();
    this.#present = state;
    this.#future.length = 0;
  }

  undo(): void {
    this.#move(this.#past, this.#future);
  }

  redo(): void {
    this.#move(this.#future, this.#past);
  }

  #move(from: State[], to: State[]): void {
    const state = from.pop();
    if (state === undefined) return;
    to.push(this.#present);
    this.#present = state;
  }
}

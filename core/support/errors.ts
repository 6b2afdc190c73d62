/** Where something stands in a user's file. */
export interface Place {
  readonly file: string;
  /** Counted from 1; absent where the fault belongs to the whole file. */
  readonly line?: number;
}

export function withPlace(message: string, place?: Place): string {
  if (!place) return message;
  return place.line === undefined ? `${place.file}: ${message}` : `${place.file}:${place.line}: ${message}`;
}

/** A fault that the user can mend: bad input, or an analysis that failed. It is shown with no stack trace. */
export class UserError extends Error {
  /** The message without its place. */
  readonly reason: string;
  readonly place?: Place;

  constructor(reason: string, place?: Place) {
    super(withPlace(reason, place));
    this.name = 'UserError';
    this.reason = reason;
    this.place = place;
  }
}

/** The result of some work, or the fault that stopped it if the user can mend that. */
export function resultOrFault<Result>(work: () => Result): Result | UserError {
  try {
    return work();
  } catch (error) {
    if (error instanceof UserError) return error;
    throw error;
  }
}

/**
 * - `input`: the file is empty, truncated, not IFC, or past a limit.
 * - `argument`: an argument is unusable, such as an id that names no element.
 * - `geometry`: a shape could not be built or cut.
 * - `internal`: a bug in jamb, or no more memory. That model is closed; others are unharmed.
 */
export type ErrorKind = "input" | "argument" | "geometry" | "internal";

/** Why a call gave no result. */
export class JambError extends Error {
  override readonly name = "JambError";

  constructor(
    readonly kind: ErrorKind,
    message: string,
    options?: { cause?: unknown },
  ) {
    super(message, options);
  }
}

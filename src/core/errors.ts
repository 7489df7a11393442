/** A fault in the user's input. Its message names the cause, and is shown without a stack trace. */
export class InputError extends Error {
  override name = 'InputError';
}

export function refuse(message: string): never {
  throw new InputError(message);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Runs `work`, and puts `context` before the message of any InputError. */
export function withContext<T>(context: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${context}: ${error.message}`) : error;
  }
}

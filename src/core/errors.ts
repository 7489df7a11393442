/** A fault in what the user gave us. Its message names the cause and is shown as it is, without a stack. */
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
export function within<T>(context: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${context}: ${error.message}`) : error;
  }
}

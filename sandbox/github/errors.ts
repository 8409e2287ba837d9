import type { Headers } from './call.js';

/** An answer other than success, in GitHub's words. */
export class HttpError extends Error {
  errors?: unknown[];
  headers?: Headers;

  constructor(
    readonly status: number,
    message: string,
    details: Pick<HttpError, 'errors' | 'headers'> = {},
  ) {
    super(message);
    this.errors = details.errors;
    this.headers = details.headers;
  }
}

export function found<T>(value: T | undefined): T {
  if (value === undefined) throw new HttpError(404, 'Not Found');
  return value;
}

/** Refuses with 422 unless the condition holds. */
export function validate(
  condition: unknown,
  resource: string,
  field?: string,
  message?: string,
  code = 'custom',
): asserts condition {
  if (!condition)
    throw new HttpError(422, 'Validation Failed', { errors: [{ resource, code, field, message }] });
}

export function validateLength(
  text: string | null | undefined,
  resource: string,
  field: string,
  maximum: number,
) {
  validate(
    [...(text ?? '')].length <= maximum,
    resource,
    field,
    `${field} is too long (maximum is ${maximum} characters)`,
  );
}

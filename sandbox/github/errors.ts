/** An answer other than success, in GitHub's words. */
export class HttpError extends Error {
  constructor(status, message, { errors, headers } = {}) {
    super(message);
    Object.assign(this, { status, errors, headers });
  }
}

export function found(value) {
  if (value === undefined) throw new HttpError(404, 'Not Found');
  return value;
}

/** Refuses with 422 unless the condition holds. */
export function validate(condition, resource, field, message, code = 'custom') {
  if (!condition)
    throw new HttpError(422, 'Validation Failed', { errors: [{ resource, code, field, message }] });
}

export function validateLength(text, resource, field, maximum) {
  validate(
    [...(text ?? '')].length <= maximum,
    resource,
    field,
    `${field} is too long (maximum is ${maximum} characters)`,
  );
}

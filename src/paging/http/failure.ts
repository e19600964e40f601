import { readNamed } from '../../util/path.js';

/** Where servers give the reason for a failure. */
const REASONS =
  'error.message errors.0.message errors.0.detail errors.0.title errors.0 error_description message status_message detail error title .';

/** The server's own words for a failure, as a sentence to add to a message. The default error view leaves it out. */
export function reasonIn(body: unknown): string {
  const reason = REASONS.split(' ')
    .map((path) => readNamed(body, path))
    .find((value): value is string => typeof value === 'string' && /^\s*[^\s<]/.test(value));
  return reason ? ` The server says: ${reason.slice(0, 300)}` : '';
}

/** Whether an answer with a good status says in its body that it has failed. */
export function reportsFailure(body: unknown): boolean {
  const { status, success, ok, error, errors } = Object(body) as Record<string, unknown>;
  const isSet = (value: unknown): boolean =>
    Boolean(value) && (typeof value !== 'object' || Object.keys(value as object).length > 0);
  return (
    success === false ||
    ok === false ||
    isSet(error) ||
    isSet(errors) ||
    (typeof status === 'string' && /^(err|fail)/i.test(status))
  );
}

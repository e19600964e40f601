/** The message of each failure that a scene brings about on purpose. Jubako may log those, and nothing else. */
export const STAGED = 'This failure is staged.';

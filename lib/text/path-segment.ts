/** Browsers resolve `.` and `..` even when escaped, and `new` is a page beside each list. */
const NEEDS_MARK = /^(\.\.?|new|~.*|)$/s;

/** Any id from a chain as one segment of a URL's path. */
export function toPathSegment(id: string): string {
  return (NEEDS_MARK.test(id) ? '~' : '') + encodeURIComponent(id);
}

export function fromPathSegment(segment: string): string {
  const escaped = segment.replace(/^~/, '');
  try {
    return decodeURIComponent(escaped);
  } catch {
    return escaped;
  }
}

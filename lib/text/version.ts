// Only the order is needed, and the semver package would bring all of its ranges into a review.

const SEMVER = /^v?(\d+\.\d+\.\d+)(?:-([\w.-]+))?(?:\+[\w.-]+)?$/;

const isDigits = (part: string) => /^\d+$/.test(part);
const order = <Part extends bigint | string>(a: Part, b: Part) => Number(a > b) - Number(a < b);

function compareDotted(left: string, right: string): number {
  const [ours, theirs] = [left.split('.'), right.split('.')];
  for (const [position, a] of ours.entries()) {
    const b = theirs[position];
    if (b === undefined) return 1;
    const result =
      isDigits(a) && isDigits(b)
        ? order(BigInt(a), BigInt(b))
        : Number(isDigits(b)) - Number(isDigits(a)) || order(a, b);
    if (result !== 0) return result;
  }
  return Math.sign(ours.length - theirs.length);
}

/** -1, 0 or 1 by Semantic Versioning's order, or nothing if either is not such a version. */
export function compareVersions(left: string, right: string): number | undefined {
  const [, a, preA] = SEMVER.exec(left) ?? [];
  const [, b, preB] = SEMVER.exec(right) ?? [];
  if (a === undefined || b === undefined) return undefined;
  const prerelease = preA && preB ? compareDotted(preA, preB) : Number(!preA) - Number(!preB);
  return compareDotted(a, b) || prerelease;
}

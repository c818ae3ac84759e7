/** @type {import('next').NextConfig} */
const config = {
  poweredByHeader: false,
  devIndicators: false,
  // These two caches are all that Next would write while it serves, and an install may be read-only.
  images: { unoptimized: true },
  experimental: { isrFlushToDisk: false },
  // `npm test` checks types. Checking them again would only slow the first start.
  typescript: { ignoreBuildErrors: true },
};

export default config;

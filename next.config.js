/** @type {import('next').NextConfig} */
const config = {
  poweredByHeader: false,
  devIndicators: false,
  // `npm test` checks types. Checking them again would only slow the first start.
  typescript: { ignoreBuildErrors: true },
};

export default config;

const fromSource = ['beacon', 'contracts', 'modem'].map((name) => [
  `@veille406/${name}`,
  `../../packages/${name}/src/index.ts`,
]);

const hub = process.env.VEILLE406_DEV_HUB;

/** Under `npm run dev`, Next serves the pages and passes the rest to the hub. */
const development = {
  rewrites: () =>
    ['/api/:path*', '/healthz'].map((source) => ({ source, destination: hub + source })),
  skipTrailingSlashRedirect: true,
  // Compression would hold back the event stream.
  compress: false,
  devIndicators: false,
};

/** @type {import('next').NextConfig} */
export default {
  ...(hub ? development : { output: 'export' }),
  trailingSlash: true,
  agentRules: false,
  // `npm run typecheck` does this.
  typescript: { ignoreBuildErrors: true },
  turbopack: { resolveAlias: Object.fromEntries(fromSource) },
  experimental: { optimizePackageImports: ['@mantine/core', '@mantine/hooks', '@mantine/charts'] },
};

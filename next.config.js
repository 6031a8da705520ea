/** @type {import("next").NextConfig} */
const config = {
  serverExternalPackages: ["@prisma/adapter-libsql", "@prisma/adapter-pg", "libsql", "piscina"],
  // Room for one file of the largest size that lib/plan/bounds.ts allows.
  experimental: { serverActions: { bodySizeLimit: "64mb" } },
  turbopack: { root: import.meta.dirname },
  // `npm run typecheck` does this, and need not hold up every start.
  typescript: { ignoreBuildErrors: true },
  // Turns off streamed metadata, which leaves the page without a title for a moment after a save.
  htmlLimitedBots: /.*/,
  images: { unoptimized: true },
  // Its log of each request and action would show private links and passwords.
  logging: false,
  poweredByHeader: false,
  devIndicators: false,
  agentRules: false,
};

export default config;

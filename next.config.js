// A named development server builds into a folder of its own, so that several can run from one tree.
const devName = process.env.NODE_ENV === "development" && process.env.DEV_NAME;

/** @type {import("next").NextConfig} */
export default {
  distDir: devName ? `.next-${devName}` : ".next",
  allowedDevOrigins: ["127.0.0.1"],
  poweredByHeader: false,
  // No page uses it, and it would be one more thing that anyone can make the server do.
  images: { unoptimized: true },
  instrumentationClientInject: ["./app/_client/without-eval.ts"],
  devIndicators: false,
  // Left on, these two make `next dev` write files into the project and call out to the network.
  agentRules: false,
  experimental: {
    agentUpgrade: false,
    // CI builds each checkout once, so nothing would read the cache.
    turbopackFileSystemCacheForBuild: !process.env.CI,
  },
  // `npm run typecheck` does this; a start from a fresh clone need not wait for it.
  typescript: { ignoreBuildErrors: true, tsconfigPath: "scripts/tsconfig.next.json" },
};

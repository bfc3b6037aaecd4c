/** @type {import("next").NextConfig} */
export default {
  poweredByHeader: false,
  devIndicators: false,
  // Left on, these two make `next dev` write files into the project and call out to the network.
  agentRules: false,
  experimental: { agentUpgrade: false },
  // `npm run typecheck` does this; a start from a fresh clone need not wait for it.
  typescript: { ignoreBuildErrors: true },
};

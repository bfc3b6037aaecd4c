import type { IncomingMessage } from "node:http";
import type { AddressInfo } from "node:net";
import { networkInterfaces } from "node:os";

const isWildcard = (address: string): boolean => address === "::" || address === "0.0.0.0";
const isLoopback = (address: string): boolean => address === "::1" || address.startsWith("127.");
const originOf = (host: string, port: number): string => `http://${host.includes(":") ? `[${host}]` : host}:${port}`;

/** Bridges and tunnels, whose addresses a classmate cannot reach. */
const VIRTUAL = /^(docker|br-|bridge|veth|virbr|vmnet|vbox|utun|tun|tailscale|wg)/i;

/** Where a browser on this machine finds a server that listens at this address. */
export const localOriginOf = ({ address, port }: AddressInfo): string =>
  originOf(isWildcard(address) ? "localhost" : address, port);

/** Where others on the network find it, if they can. Ask afresh each time, since a laptop changes networks. */
export function lanOriginOf({ address, port }: AddressInfo, interfaces = networkInterfaces): string | null {
  if (isLoopback(address)) return null;
  if (!isWildcard(address)) return originOf(address, port);
  const reachable = Object.entries(interfaces())
    .flatMap(([name, addresses = []]) => (VIRTUAL.test(name) ? [] : addresses))
    .find((each) => each.family === "IPv4" && !each.internal && !each.address.startsWith("169.254."));
  return reachable ? originOf(reachable.address, port) : null;
}

/** Each of our proxies appends the address that it saw. What stands before those is only the sender's word. */
export function senderAddress({ headers, socket }: IncomingMessage, proxies: number): string {
  const hops = [...(headers["x-forwarded-for"]?.toString().split(",") ?? []), socket.remoteAddress ?? ""];
  return (hops.at(-1 - proxies) ?? hops[0]!).trim();
}

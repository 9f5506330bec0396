import type { LookupAddress } from 'node:dns'
import { isIP } from 'node:net'
import ipaddr from 'ipaddr.js'
import { Refusal } from '#shared/problem.ts'
import type { Network } from './network.ts'

const GLOBAL_IPV6 = ipaddr.parseCIDR('2000::/3')

/**
 * The addresses that a request for `url` may connect to. Authors supply download and icon addresses, and none of
 * them may reach into the player's own computer or network.
 */
export async function allowedAddresses(network: Network, url: URL, label: string): Promise<LookupAddress[]> {
  const isTrusted = /^https?:$/.test(url.protocol) && network.trustedOrigins.includes(url.origin)
  if (!isTrusted && url.protocol !== 'https:') throw refusedAddress(label, 'is not a secure (https) address')
  if (url.username || url.password) throw refusedAddress(label, 'has a password in it')
  const host = url.hostname.replace(/^\[|\]$/g, '')
  const family = isIP(host)
  const addresses = family ? [{ address: host, family }] : await network.resolve(host)
  if (addresses.length === 0 || !(isTrusted || addresses.every(isPublic))) {
    throw refusedAddress(label, `leads to ${url.host}, which is not on the public internet`)
  }
  return addresses
}

function isPublic({ address }: LookupAddress): boolean {
  const parsed = ipaddr.process(address)
  return parsed.range() === 'unicast' && (parsed.kind() === 'ipv4' || parsed.match(GLOBAL_IPV6))
}

export function refusedAddress(label: string, fault: string): Refusal {
  return new Refusal(
    'address-refused',
    `The address of ${label} ${fault}, so Packwright did not open it.`,
    'If you trust the author, download the pack from its page and drop it on this window.',
  )
}

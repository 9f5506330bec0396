import { stringify } from 'dot-properties'

export interface ServedPack {
  readonly address: string
  readonly sha1: string
  /** Players who decline the pack are disconnected. */
  readonly required: boolean
}

/** The lines of server.properties that offer players a resource pack. Whatever the address holds, it stays one value. */
export function resourcePackLines({ address, sha1, required }: ServedPack): string {
  const lines = [
    ['resource-pack', address.trim()],
    ['resource-pack-sha1', sha1],
    ['require-resource-pack', String(required)],
  ]
  return stringify(lines, { keySep: '=', lineWidth: null }).trimEnd()
}

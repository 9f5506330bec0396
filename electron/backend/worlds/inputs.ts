import { z } from 'zod'

// Parts of requests that several routers take.

export const inWorld = z.object({ worldId: z.string() })

export const packSource = z.object({ type: z.enum(['library', 'workshop']), id: z.string() })

export const listedPack = z.object({ key: z.string(), source: packSource, enabled: z.boolean() })

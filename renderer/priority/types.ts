import type { ApiOutputs } from '#renderer/api/client.ts'

export type Graph = ApiOutputs['priority']['graph']
export type GraphPack = Graph['packs'][number]
export type GraphEdge = Graph['edges'][number]
export type GraphCycle = Graph['cycles'][number]
export type Mend = GraphCycle['links'][number]['mends'][number]

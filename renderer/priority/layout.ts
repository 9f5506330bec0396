import { Graph, graphlib, layout, type EdgeLabel, type GraphLabel, type NodeLabel, type Point } from '@dagrejs/dagre'
import type { PriorityRule } from '#shared/merge/plan-types.ts'

export const NODE = { width: 184, height: 44 }
const LABEL = { width: 84, height: 22 }
const GAP = { betweenGroups: 28, betweenLoners: 10 }

export interface Route {
  readonly points: readonly Point[]
  readonly label: Point
}

export interface Layout {
  /** The top left corner of each pack. */
  readonly corners: ReadonlyMap<string, Point>
  readonly routes: ReadonlyMap<PriorityRule, Route>
  readonly width: number
  readonly height: number
}

/**
 * Winners go left of their losers. Each group of linked packs is laid out alone, and the groups, then the
 * packs with no link, are set in rows of the given width: in one drawing, 50 packs would be a thin, endless column.
 */
export function layOut(keys: readonly string[], edges: readonly PriorityRule[], rowWidth: number): Layout {
  const whole = graphOf(keys, edges)
  const groups = graphlib.alg
    .components(whole)
    .map((members) => keys.filter((key) => members.includes(key)))
    .sort((a, b) => b.length - a.length)

  const corners = new Map<string, Point>()
  const routes = new Map<PriorityRule, Route>()
  const size = { width: 0, height: 0 }
  let cursor = { x: 0, y: 0 }
  for (const [at, members] of groups.entries()) {
    const own = edges.filter(({ winner }) => members.includes(winner))
    const graph = graphOf(members, own)
    layout(graph)
    const { width = 0, height = 0 } = graph.graph()
    const isFirstLoner = members.length === 1 && groups[at - 1]?.length !== 1
    const gap = members.length === 1 ? GAP.betweenLoners : GAP.betweenGroups
    if (at > 0 && (isFirstLoner || cursor.x + width > rowWidth)) {
      cursor = { x: 0, y: size.height + (isFirstLoner ? GAP.betweenGroups : gap) }
    }

    const moved = ({ x = 0, y = 0 }: Partial<Point>): Point => ({ x: x + cursor.x, y: y + cursor.y })
    for (const key of members) {
      const { x, y } = moved(graph.node(key))
      corners.set(key, { x: x - NODE.width / 2, y: y - NODE.height / 2 })
    }
    for (const edge of own) {
      const route = graph.edge(edge.winner, edge.loser)
      routes.set(edge, { points: (route.points ?? []).map(moved), label: moved(route) })
    }
    size.width = Math.max(size.width, cursor.x + width)
    size.height = Math.max(size.height, cursor.y + height)
    cursor = { x: cursor.x + width + gap, y: cursor.y }
  }
  return { corners, routes, ...size }
}

function graphOf(keys: readonly string[], edges: readonly PriorityRule[]): Graph<GraphLabel, NodeLabel, EdgeLabel> {
  const graph = new Graph<GraphLabel, NodeLabel, EdgeLabel>()
  graph.setGraph({ rankdir: 'LR', nodesep: 12, edgesep: 10, ranksep: 44 })
  for (const key of keys) graph.setNode(key, { ...NODE })
  for (const { winner, loser } of edges) graph.setEdge(winner, loser, { ...LABEL, labelpos: 'c' })
  return graph
}

/** An SVG path through the points, with its corners rounded off. */
export function curveThrough(points: readonly Point[]): string {
  const text = ({ x, y }: Point): string => `${x} ${y}`
  return points
    .map((point, at) => {
      const [before, after] = [points[at - 1], points[at + 1]]
      if (!before || !after) return `${before ? 'L' : 'M'}${text(point)}`
      const towards = ({ x, y }: Point): Point => ({ x: point.x + (x - point.x) / 4, y: point.y + (y - point.y) / 4 })
      return `L${text(towards(before))} Q${text(point)} ${text(towards(after))}`
    })
    .join(' ')
}

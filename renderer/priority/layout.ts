import {
  Graph,
  graphlib,
  layout,
  type EdgeLabel,
  type GraphLabel,
  type NodeLabel,
  type Point,
} from '@dagrejs/dagre'
import type { PriorityRule } from '#shared/merge/plan-types.ts'

export const NODE = { width: 180, height: 44 }
const LABEL = { width: 88, height: 22 }
const TOLERABLE_SHRINKING = 0.85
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
 * Each group of linked packs is laid out alone, and the groups, then the
 * packs with no link, are set in rows of the given width: in one drawing, 50 packs would be a thin, endless column.
 * A group with an `urgent` pack comes first.
 */
export function layOut(
  keys: readonly string[],
  edges: readonly PriorityRule[],
  rowWidth: number,
  urgent: ReadonlySet<string>,
): Layout {
  const urgency = (members: readonly string[]): number => Number(members.some((key) => urgent.has(key)))
  const whole = graphOf(keys, edges, 'LR')
  const groups = graphlib.alg
    .components(whole)
    .map((members) => keys.filter((key) => members.includes(key)))
    .sort((a, b) => urgency(b) - urgency(a) || b.length - a.length)

  const corners = new Map<string, Point>()
  const routes = new Map<PriorityRule, Route>()
  const size = { width: 0, height: 0 }
  let cursor = { x: 0, y: 0 }
  for (const [at, members] of groups.entries()) {
    const own = edges.filter(({ winner }) => members.includes(winner))
    const graph = drawToFit(members, own, rowWidth)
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
      const points = attached(route.points ?? [], graph, edge)
      routes.set(edge, { points: points.map(moved), label: moved(route) })
    }
    size.width = Math.max(size.width, cursor.x + width)
    size.height = Math.max(size.height, cursor.y + height)
    cursor = { x: cursor.x + width + gap, y: cursor.y }
  }
  return { corners, routes, ...size }
}

type Drawing = Graph<GraphLabel, NodeLabel, EdgeLabel>

/** Winners go left of their losers, or above them when the group is a long chain that would not fit. */
function drawToFit(keys: readonly string[], edges: readonly PriorityRule[], rowWidth: number): Drawing {
  const widthOf = (drawing: Drawing): number => drawing.graph().width ?? 0
  const across = graphOf(keys, edges, 'LR')
  layout(across)
  if (widthOf(across) * TOLERABLE_SHRINKING <= rowWidth) return across
  const down = graphOf(keys, edges, 'TB')
  layout(down)
  return widthOf(down) < widthOf(across) ? down : across
}

/** dagre aims at a pack's centre, so a steep arrow ends on its top edge and seems to point at its neighbour. */
function attached(
  points: readonly Point[],
  drawing: Drawing,
  { winner, loser }: PriorityRule,
): readonly Point[] {
  const bends = points.slice(1, -1)
  const [first, last] = [bends[0], bends.at(-1)]
  if (!first || !last || drawing.graph().rankdir !== 'LR') return points
  const side = (key: string, bend: Point): Point => {
    const { x = 0, y = 0 } = drawing.node(key)
    const lean = Math.max(-NODE.height / 3, Math.min(NODE.height / 3, (bend.y - y) / 3))
    return { x: x + (Math.sign(bend.x - x) * NODE.width) / 2, y: y + lean }
  }
  return [side(winner, first), ...bends, side(loser, last)]
}

function graphOf(keys: readonly string[], edges: readonly PriorityRule[], rankdir: 'LR' | 'TB'): Drawing {
  const graph: Drawing = new Graph()
  graph.setGraph({ rankdir, nodesep: 12, edgesep: 10, ranksep: rankdir === 'LR' ? 44 : 32 })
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
      const towards = ({ x, y }: Point): Point => ({
        x: point.x + (x - point.x) / 4,
        y: point.y + (y - point.y) / 4,
      })
      return `L${text(towards(before))} Q${text(point)} ${text(towards(after))}`
    })
    .join(' ')
}

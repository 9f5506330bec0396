import { useComputedColorScheme } from '@mantine/core'
import { useElementSize } from '@mantine/hooks'
import { Controls, MarkerType, ReactFlow } from '@xyflow/react'
import '@xyflow/react/style.css'
import { useMemo, type ReactNode } from 'react'
import { useNavigate } from 'react-router'
import { layOut, NODE, type Layout } from './layout.ts'
import { PackNode, type PackFlowNode } from './PackNode.tsx'
import classes from './PriorityGraph.module.css'
import { ReasonEdge, type ReasonFlowEdge } from './ReasonEdge.tsx'
import type { Graph, GraphEdge, GraphPack, Mend } from './types.ts'
import { usePriorityActions } from './use-priority-actions.ts'

const NODE_TYPES = { pack: PackNode }
const EDGE_TYPES = { reason: ReasonEdge }
const MARGIN = 16
const ROOM_FOR_CONTROLS = 44
/** Below this the names are hard to read, so a wider graph is dragged instead. */
const SMALLEST_FIT = 0.7

interface PriorityGraphProps {
  readonly graph: Graph
  /** The part of it to draw. */
  readonly packs: readonly GraphPack[]
  readonly edges: readonly GraphEdge[]
  readonly focus: string | null
  readonly onFocus: (key: string | null) => void
}

/** As tall as its content, so that the page scrolls as usual and the text keeps its size. */
export function PriorityGraph({ graph, packs, edges, focus, onFocus }: PriorityGraphProps): ReactNode {
  const { addRule, conflictsOf } = usePriorityActions()
  const navigate = useNavigate()
  const colourScheme = useComputedColorScheme()
  const { ref, width } = useElementSize()
  const room = width - 2 * MARGIN
  const layout = useMemo(() => {
    const keys = packs.map(({ key }) => key)
    const inCycles = graph.cycles.flatMap(({ links }) => links.map(({ winner }) => winner))
    return layOut(keys, edges, room, new Set(inCycles))
  }, [graph, packs, edges, room])
  const zoom = Math.max(SMALLEST_FIT, Math.min(1, room / layout.width))
  const flow = useMemo(
    () => ({ nodes: flowNodes(graph, layout, focus), edges: flowEdges(graph, edges, layout) }),
    [graph, edges, layout, focus],
  )
  const height = layout.height * zoom + 2 * MARGIN + ROOM_FOR_CONTROLS
  const start = {
    x: Math.max(MARGIN, (width - layout.width * zoom) / 2),
    y: MARGIN + ROOM_FOR_CONTROLS - 8,
    zoom,
  }

  return (
    <div ref={ref} className={classes.canvas} style={{ height }} role="group" aria-label="Priority graph">
      {width > 0 && (
        <ReactFlow
          key={`${layout.width} ${layout.height} ${zoom}`}
          {...flow}
          nodeTypes={NODE_TYPES}
          edgeTypes={EDGE_TYPES}
          defaultViewport={start}
          minZoom={0.2}
          forceColorMode={colourScheme}
          nodesDraggable={false}
          nodesFocusable={false}
          edgesFocusable={false}
          deleteKeyCode={null}
          panActivationKeyCode={null}
          zoomOnScroll={false}
          zoomOnDoubleClick={false}
          preventScrolling={false}
          connectOnClick={false}
          connectionRadius={0}
          autoPanOnConnect={false}
          proOptions={{ hideAttribution: true }}
          isValidConnection={({ source, target }) => source !== target}
          onConnect={({ source, target }) => addRule({ winner: source, loser: target })}
          onNodeClick={(_event, { id }) => onFocus(id === focus ? null : id)}
          onEdgeClick={(_event, { source, target }) =>
            void navigate(conflictsOf({ winner: source, loser: target }))
          }
        >
          <Controls position="top-right" orientation="horizontal" showInteractive={false} />
        </ReactFlow>
      )}
    </div>
  )
}

function flowNodes({ packs }: Graph, { corners }: Layout, focus: string | null): PackFlowNode[] {
  return packs.flatMap((pack, at) => {
    const position = corners.get(pack.key)
    const data = { pack, place: at + 1, isFocused: pack.key === focus }
    return position ? { id: pack.key, type: 'pack', position, data, ...NODE } : []
  })
}

function flowEdges(
  { packs, cycles }: Graph,
  edges: readonly GraphEdge[],
  { routes }: Layout,
): ReasonFlowEdge[] {
  const nameOf = (key: string): string => packs.find((pack) => pack.key === key)?.name ?? key
  const cycleLinks = cycles.flatMap(({ links }) => links)
  return edges.flatMap((edge) => {
    const { winner, loser } = edge
    const route = routes.get(edge)
    if (!route) return []
    const mends = cycleLinks.find((link) => link.winner === winner && link.loser === loser)?.mends ?? []
    const tone = toneOf(edge, mends)
    const title = `${nameOf(winner)} over ${nameOf(loser)}`
    return {
      id: JSON.stringify([winner, loser]),
      type: 'reason',
      source: winner,
      target: loser,
      ariaLabel: title,
      markerEnd: { type: MarkerType.ArrowClosed, color: tone },
      data: { edge, title, route, tone, mends },
    }
  })
}

function toneOf({ reasons }: GraphEdge, mends: readonly Mend[]): string {
  if (mends.length > 0) return 'var(--mantine-color-error)'
  if (reasons[0]?.kind === 'rule') return 'var(--mantine-color-blue-light-color)'
  const losesSomething = reasons.some(({ kind }) => kind === 'overrides')
  return losesSomething ? 'var(--mantine-color-orange-text)' : 'var(--mantine-color-dimmed)'
}

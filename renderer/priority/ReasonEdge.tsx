import { Menu, Stack, Tooltip, UnstyledButton } from '@mantine/core'
import { BaseEdge, EdgeLabelRenderer, type Edge, type EdgeProps } from '@xyflow/react'
import { useState, type CSSProperties, type ReactNode } from 'react'
import { Link } from 'react-router'
import { curveThrough, type Route } from './layout.ts'
import classes from './PriorityGraph.module.css'
import type { GraphEdge, Mend } from './types.ts'
import { usePriorityActions } from './use-priority-actions.ts'

export type ReasonFlowEdge = Edge<
  { edge: GraphEdge; title: string; route: Route; tone: string; mends: readonly Mend[] },
  'reason'
>

/** An arrow whose label gives its reasons. The label leads to the conflicts or, in a cycle, to the ways to mend it. */
export function ReasonEdge({ data, markerEnd }: EdgeProps<ReasonFlowEdge>): ReactNode {
  const { mend, conflictsOf } = usePriorityActions()
  const [isOnLine, setOnLine] = useState(false)
  const [isMending, setMending] = useState(false)
  if (!data) return null
  const { edge, title, route, tone, mends } = data
  const transform = `translate(-50%, -50%) translate(${route.label.x}px, ${route.label.y}px)`
  const label = {
    className: `${classes.label} nopan`,
    style: { transform, '--tone': tone } as CSSProperties,
    'aria-label': `${edge.label}: ${title}`,
    children: edge.label,
  }
  const explained = (target: ReactNode): ReactNode => (
    <Tooltip label={<Reasons edge={edge} />} opened={isOnLine || undefined} disabled={isMending}>
      {target}
    </Tooltip>
  )
  return (
    <>
      <g onMouseEnter={() => setOnLine(true)} onMouseLeave={() => setOnLine(false)}>
        <BaseEdge
          path={curveThrough(route.points)}
          markerEnd={markerEnd}
          style={{
            stroke: tone,
            strokeWidth: isOnLine ? 3 : 1.5,
            strokeDasharray: edge.holds ? undefined : '6 4',
          }}
        />
      </g>
      <EdgeLabelRenderer>
        {/* React hands a portal's clicks on to the edge, which would open the conflicts as well. */}
        <div onClick={(event) => event.stopPropagation()}>
          {mends.length === 0 ? (
            explained(<UnstyledButton component={Link} to={conflictsOf(edge)} {...label} />)
          ) : (
            <Menu opened={isMending} onChange={setMending}>
              <Menu.Target>{explained(<UnstyledButton {...label} />)}</Menu.Target>
              <Menu.Dropdown>
                {mends.map((each) => (
                  <Menu.Item key={each.label} onClick={() => mend(each)}>
                    {each.label}
                  </Menu.Item>
                ))}
                <Menu.Item component={Link} to={conflictsOf(edge)}>
                  Show their conflicts
                </Menu.Item>
              </Menu.Dropdown>
            </Menu>
          )}
        </div>
      </EdgeLabelRenderer>
    </>
  )
}

function Reasons({ edge }: { edge: GraphEdge }): ReactNode {
  return (
    <Stack gap={4}>
      {edge.reasons.map(({ text }) => (
        <span key={text}>{text}</span>
      ))}
    </Stack>
  )
}

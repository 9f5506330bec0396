import { Text, UnstyledButton } from '@mantine/core'
import { Handle, Position, type Node, type NodeProps } from '@xyflow/react'
import type { ReactNode } from 'react'
import { Picture } from '#renderer/components/Picture.tsx'
import classes from './PriorityGraph.module.css'
import type { GraphPack } from './types.ts'

export type PackFlowNode = Node<{ pack: GraphPack; place: number; isFocused: boolean }, 'pack'>

/** A click is handled by the graph, which also hears the one that Enter makes on the button. */
export function PackNode({ data: { pack, place, isFocused } }: NodeProps<PackFlowNode>): ReactNode {
  const handle = { isConnectable: pack.takesRules, 'aria-hidden': true }
  return (
    <>
      <UnstyledButton
        className={classes.pack}
        aria-pressed={isFocused}
        aria-label={`${pack.name}, place ${place}`}
        title={pack.name}
      >
        <Picture src={pack.iconUrl} name={pack.name} size={30} />
        <Text span inherit lineClamp={2} flex={1} style={{ overflowWrap: 'anywhere' }}>
          {pack.name}
        </Text>
        <Text span size="xs" c="dimmed">
          {place}
        </Text>
      </UnstyledButton>
      <Handle type="source" position={Position.Right} className={classes.start} {...handle} />
      <Handle
        type="target"
        position={Position.Left}
        className={classes.end}
        {...handle}
        isConnectableStart={false}
      />
    </>
  )
}

import { Anchor, List } from '@mantine/core'
import { useState, type ReactNode } from 'react'

const AT_FIRST = 6

export function ChangeList({ changes }: { changes: readonly string[] }): ReactNode {
  const [expanded, setExpanded] = useState(false)
  const shown = expanded || changes.length <= AT_FIRST + 1 ? changes : changes.slice(0, AT_FIRST)
  return (
    <List size="sm" listStyleType="disc" style={{ overflowWrap: 'anywhere' }}>
      {shown.map((change, index) => (
        <List.Item key={index}>{change}</List.Item>
      ))}
      {shown.length < changes.length && (
        <List.Item>
          <Anchor component="button" size="sm" onClick={() => setExpanded(true)}>
            Show {changes.length - shown.length} more
          </Anchor>
        </List.Item>
      )}
    </List>
  )
}

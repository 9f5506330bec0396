import { Button, Code, List, Stack, Text } from '@mantine/core'
import { useState, type ReactNode } from 'react'
import { Folded } from '#renderer/components/Folded.tsx'
import { ProblemList } from '#renderer/components/ProblemList.tsx'
import type { Reason } from '#shared/check/fault.ts'
import { count } from '#shared/words.ts'

interface ReasonListProps<Row extends Reason> {
  readonly reasons: readonly Row[]
  readonly action?: (reason: Row) => ReactNode
}

const AT_FIRST = 3

export function ReasonList<Row extends Reason>({ reasons, action }: ReasonListProps<Row>): ReactNode {
  const [showsAll, setShowsAll] = useState(false)
  const shown = showsAll || reasons.length <= AT_FIRST + 1 ? reasons : reasons.slice(0, AT_FIRST)
  return (
    <Stack gap="xs">
      {shown.map((reason, index) => {
        // Several causes in a row often share their remedy, and once is enough.
        const remedy = reason.remedy === shown[index + 1]?.remedy ? undefined : reason.remedy
        return (
          <div key={index}>
            <ProblemList
              problems={[{ ...reason, path: undefined, remedy }]}
              action={() => action?.(reason)}
            />
            {reason.placeCount > 0 && <Places reason={reason} />}
          </div>
        )
      })}
      {shown.length < reasons.length && (
        <Button variant="subtle" size="compact-xs" w="fit-content" ml={22} onClick={() => setShowsAll(true)}>
          Show {reasons.length - shown.length} more
        </Button>
      )}
    </Stack>
  )
}

function Places({ reason: { places, placeCount, fileCount } }: { reason: Reason }): ReactNode {
  return (
    <Folded
      summary={`Show ${fileCount === 1 ? 'the file' : count(fileCount, 'file')}`}
      fz="xs"
      c="dimmed"
      ml={30}
    >
      <List size="xs" listStyleType="none" spacing={4} p={0}>
        {places.map(({ path, line, detail }, index) => (
          <List.Item key={index}>
            <Code>{placeName(path, line)}</Code> {detail}
          </List.Item>
        ))}
      </List>
      {placeCount > places.length && (
        <Text size="xs" mt={4}>
          And {count(placeCount - places.length, 'more place')}.
        </Text>
      )}
    </Folded>
  )
}

export function placeName(path: string, line: number | undefined): string {
  return line ? `${path}, line ${line}` : path
}

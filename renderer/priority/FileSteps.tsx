import { Badge, Button, Code, Group, List, Switch, Text, Timeline } from '@mantine/core'
import { useState, type ReactNode } from 'react'
import type { Step, StepEdit } from '#shared/weld/combine-types.ts'
import { count } from '#shared/words.ts'

const HOW: Record<Step['how'], string> = {
  base: 'Everything starts from this version.',
  rules: 'Its author wrote rules for combining it with other packs.',
  compared: 'Packwright worked out what this pack changes.',
  whole: 'This version is used as it is.',
  hidden: 'This version is not used.',
}

const STATUS: Record<StepEdit['status'], { label: string; color: string }> = {
  applied: { label: 'Kept', color: 'green' },
  repeated: { label: 'Kept once', color: 'green' },
  skipped: { label: 'Not applied', color: 'gray' },
  lost: { label: 'Lost', color: 'red' },
}

const SHOWN_AT_FIRST = 8
const SHOWN_PER_CLICK = 100

/** The way from the game's file through each pack's edits to the result. */
export function FileSteps({ steps }: { readonly steps: readonly Step[] }): ReactNode {
  const [showsPlaces, setShowsPlaces] = useState(false)
  if (steps.length === 0) return null
  const edits = steps.flatMap((step) => step.edits)
  const kept = edits.filter(({ status }) => status === 'applied').length
  const lost = edits.filter(({ status }) => status === 'lost').length
  return (
    <div>
      <Timeline role="list" aria-label="Steps" active={steps.length} bulletSize={14} lineWidth={2}>
        {steps.map((step, at) => (
          <Timeline.Item role="listitem" key={at} title={step.title} fz="sm" mt={at && 'sm'}>
            <Text size="xs" c="dimmed">
              {step.how === 'compared' && step.edits.length === 0
                ? 'It changes nothing here.'
                : HOW[step.how]}
            </Text>
            {step.edits.length > 0 && <Edits edits={step.edits} showsPlaces={showsPlaces} />}
          </Timeline.Item>
        ))}
        <Timeline.Item role="listitem" title="Result" fz="sm" mt="sm">
          <Text size="xs" c="dimmed">
            {kept > 0 && `${count(kept, 'change')} kept. `}
            {lost > 0 ? `${count(lost, 'change')} lost.` : 'Nothing is lost.'}
          </Text>
        </Timeline.Item>
      </Timeline>
      {edits.some(({ where }) => where !== '$') && (
        <Switch
          mt="sm"
          size="xs"
          label="Show where in the file"
          checked={showsPlaces}
          onChange={(event) => setShowsPlaces(event.currentTarget.checked)}
        />
      )}
    </div>
  )
}

function Edits({ edits, showsPlaces }: { edits: readonly StepEdit[]; showsPlaces: boolean }): ReactNode {
  const [limit, setLimit] = useState(SHOWN_AT_FIRST)
  const lostFirst = edits.toSorted((a, b) => Number(b.status === 'lost') - Number(a.status === 'lost'))
  return (
    <>
      <List listStyleType="none" spacing={4} mt={4} p={0} size="sm">
        {lostFirst.slice(0, limit).map(({ text, where, status, note }, at) => (
          <List.Item key={at}>
            <Group component="span" gap="xs" wrap="nowrap" align="baseline">
              <Badge component="span" size="sm" color={STATUS[status].color} flex="none">
                {STATUS[status].label}
              </Badge>
              <span>
                {text}.{' '}
                <Text span inherit c="dimmed">
                  {note}
                </Text>{' '}
                {showsPlaces && <Code>{where}</Code>}
              </span>
            </Group>
          </List.Item>
        ))}
      </List>
      {edits.length > limit && (
        <Button variant="subtle" size="compact-xs" onClick={() => setLimit(limit + SHOWN_PER_CLICK)}>
          Show more ({edits.length - limit} left)
        </Button>
      )}
    </>
  )
}

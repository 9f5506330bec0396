import { Accordion, Button, Code, Group, Modal, ScrollArea, Stack, Text, Title } from '@mantine/core'
import { useQuery } from '@tanstack/react-query'
import { useState, type ReactNode } from 'react'
import { api } from '#renderer/api/client.ts'
import { QueryView } from '#renderer/components/QueryView.tsx'
import type { PreviewGroup, PreviewRow } from '#shared/check/repair-preview.ts'
import type { CheckedPack } from '#shared/check/standing.ts'
import { count } from '#shared/words.ts'
import { placeName } from './ReasonList.tsx'
import classes from './RepairDialog.module.css'

interface RepairDialogProps {
  readonly worldId: string
  readonly version?: string
  readonly game: string
  readonly pack: CheckedPack
  readonly onRepair: () => void
  readonly onClose: () => void
}

export function RepairDialog({
  worldId,
  version,
  game,
  pack,
  onRepair,
  onClose,
}: RepairDialogProps): ReactNode {
  const preview = useQuery(api.checks.repairPreview.queryOptions({ worldId, version, key: pack.key }))
  return (
    <Modal opened onClose={onClose} size="xl" title={`Repair ${pack.name} for Minecraft ${game}`}>
      <Stack gap="sm">
        <Text size="sm" c="dimmed">
          These changes go into what is exported to this world. The pack in your library stays as it is, and
          you can stop repairing at any time.
        </Text>
        <ScrollArea.Autosize mah="calc(100dvh - 290px)" type="auto" offsetScrollbars="present">
          <QueryView query={preview} loading="Working out the changes">
            {({ changes, leftovers }) => (
              <Stack gap="sm">
                <Groups title="What is mended" groups={changes} unit="change" />
                <Groups title="What is left as it is" groups={leftovers} unit="place" />
              </Stack>
            )}
          </QueryView>
        </ScrollArea.Autosize>
        <Group justify="flex-end" gap="xs">
          <Button variant="default" onClick={onClose}>
            {pack.repairOn ? 'Done' : 'Not now'}
          </Button>
          {!pack.repairOn && (
            <Button disabled={!preview.isSuccess} onClick={onRepair}>
              Repair when exporting
            </Button>
          )}
        </Group>
      </Stack>
    </Modal>
  )
}

function Groups({
  title,
  groups,
  unit,
}: {
  title: string
  groups: readonly PreviewGroup[]
  unit: string
}): ReactNode {
  if (groups.length === 0) return null
  return (
    <Stack gap={6}>
      <Title order={3}>{title}</Title>
      <Accordion variant="contained" keepMounted={false}>
        {groups.map(({ message, rows }, index) => (
          <Accordion.Item key={message} value={String(index)}>
            <Accordion.Control>
              <Group wrap="nowrap" justify="space-between" pr="xs">
                <Text span size="sm">
                  {message}
                </Text>
                <Text span size="xs" c="dimmed" flex="none">
                  {count(rows.length, unit)}
                </Text>
              </Group>
            </Accordion.Control>
            <Accordion.Panel>
              <Rows rows={rows} />
            </Accordion.Panel>
          </Accordion.Item>
        ))}
      </Accordion>
    </Stack>
  )
}

const PAGE = 10

function Rows({ rows }: { rows: readonly PreviewRow[] }): ReactNode {
  const [shown, setShown] = useState(PAGE)
  return (
    <Stack gap="sm">
      {rows.slice(0, shown).map(({ path, line, before, after }, index) => (
        <div key={index} className={classes.row}>
          {before !== path && (
            <Text size="xs" c="dimmed" className={classes.place}>
              {placeName(path, line)}
            </Text>
          )}
          <Text size="xs">{after === undefined ? 'Stays' : 'Before'}</Text>
          <Code className={after === undefined ? undefined : classes.before}>
            <Difference text={before} other={after ?? before} />
          </Code>
          {after !== undefined && (
            <>
              <Text size="xs">After</Text>
              <Code className={classes.after}>
                <Difference text={after} other={before} />
              </Code>
            </>
          )}
        </div>
      ))}
      {rows.length > shown && (
        <Button variant="subtle" size="xs" onClick={() => setShown(shown + 10 * PAGE)}>
          Show more ({(rows.length - shown).toLocaleString('en')} left)
        </Button>
      )}
    </Stack>
  )
}

/** Marks what lies between the beginning and the end that the two texts share. */
function Difference({ text, other }: { text: string; other: string }): ReactNode {
  if (text === '') return '(nothing)'
  const shorter = Math.min(text.length, other.length)
  let start = 0
  while (start < shorter && text[start] === other[start]) start++
  let end = 0
  while (end < shorter - start && text.at(-1 - end) === other.at(-1 - end)) end++
  return (
    <>
      {text.slice(0, start)}
      <mark>{text.slice(start, text.length - end)}</mark>
      {text.slice(text.length - end)}
    </>
  )
}

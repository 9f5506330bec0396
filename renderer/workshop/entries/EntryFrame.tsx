import { ActionIcon, Group, Paper, Stack, Tabs, Text, Title } from '@mantine/core'
import { IconArrowLeft } from '@tabler/icons-react'
import type { ReactNode } from 'react'
import { Link, useNavigate, useSearchParams } from 'react-router'
import type { z } from 'zod'
import { ProblemList } from '#renderer/components/ProblemList.tsx'
import type { CopyCommand } from '#shared/workshop/commands.ts'
import { projectSchema, type Section } from '#shared/workshop/model/project.ts'
import type { ProjectProblem } from '#shared/workshop/problems.ts'
import { renameEntry, renameObstacle } from '#shared/workshop/rename.ts'
import type { Field } from '../fields/field.ts'
import { JsonField } from '../fields/JsonField.tsx'
import { FormCard, More } from '../fields/layout.tsx'
import { RenameField } from '../fields/RenameField.tsx'
import { entryUrl, inProject, useProject, type Entry } from '../session/open-project.ts'
import { cardsByKey, entryKey } from './cards.ts'
import { CommandList } from './CommandList.tsx'
import classes from './entries.module.css'
import { EntryActions } from './EntryActions.tsx'
import { ProblemMark } from './ProblemMark.tsx'

interface EntryTab {
  readonly label: string
  /** The entry's keys whose fields are on this tab. All others are on the last. */
  readonly owns: readonly string[]
  readonly form: ReactNode
}

interface EntryFrameProps<S extends Section> {
  readonly section: S
  readonly field: Field<Entry<S>>
  readonly tabs: readonly EntryTab[]
  /** Goes on the last tab, with the id and the JSON. */
  readonly details?: ReactNode
  readonly preview: ReactNode
  readonly commands?: readonly CopyCommand[]
}

const LAST_TAB = 'More'

/** What every entry's screen has: tabs of forms, and beside them the preview and the problems. */
export function EntryFrame<S extends Section>({
  section,
  field,
  tabs,
  details,
  preview,
  commands = [],
}: EntryFrameProps<S>): ReactNode {
  const { id, project } = useProject()
  const [search, setSearch] = useSearchParams()
  const card = cardsByKey(project).get(entryKey({ section, id: field.value.id }))
  const last = (
    <>
      {details}
      <InTheGame section={section} field={field} commands={commands} />
    </>
  )
  const all = [...tabs, { label: LAST_TAB, owns: [], form: last }]
  const tabOf = ({ field: path }: ProjectProblem): string | undefined =>
    (path === '' ? all[0] : tabs.find(({ owns }) => owns.includes(path.split('.')[0] ?? '')))?.label ??
    LAST_TAB
  const asked = field.problems.find((problem) => problem.field === search.get('field'))
  const wanted = search.get('tab') ?? (asked && tabOf(asked))
  const shown = all.find(({ label }) => label === wanted) ?? all[0]
  return (
    <div className={classes.frame}>
      <Stack gap="sm">
        <Group gap="xs" wrap="nowrap">
          <ActionIcon
            component={Link}
            to={`/workshop/${id}/creations`}
            variant="default"
            size={32}
            aria-label="All creations"
          >
            <IconArrowLeft size={18} />
          </ActionIcon>
          <Title order={2} flex={1} lineClamp={1}>
            {card?.name}{' '}
            <Text span size="sm" c="dimmed">
              {card?.hint}
            </Text>
          </Title>
          {card && <EntryActions card={card} />}
        </Group>
        <Tabs
          variant="pills"
          value={shown?.label}
          onChange={(tab) => setSearch({ tab: tab ?? '' }, { replace: true })}
        >
          <Tabs.List mb="sm">
            {all.map(({ label }) => (
              <Tabs.Tab key={label} value={label} py={7} px={12}>
                <Group component="span" gap={4}>
                  {label}
                  <ProblemMark problems={field.problems.filter((problem) => tabOf(problem) === label)} />
                </Group>
              </Tabs.Tab>
            ))}
          </Tabs.List>
          {all.map(({ label, form }) => (
            <Tabs.Panel key={label} value={label}>
              {label === shown?.label && <Stack gap="sm">{form}</Stack>}
            </Tabs.Panel>
          ))}
        </Tabs>
      </Stack>
      <Stack component="aside" aria-label="Preview" tabIndex={0} gap="sm" className={classes.aside}>
        {preview}
        <EntryProblems problems={field.problems} />
      </Stack>
    </div>
  )
}

function EntryProblems({ problems }: { problems: readonly ProjectProblem[] }): ReactNode {
  if (problems.length === 0) return undefined
  return (
    <Paper withBorder p="xs">
      {problems.some(({ severity }) => severity === 'error') && (
        <Text size="sm" fw={600} mb={6}>
          Left out of your worlds for now
        </Text>
      )}
      <ProblemList problems={problems} />
    </Paper>
  )
}

function InTheGame({
  section,
  field,
  commands,
}: {
  section: Section
  field: Field<Entry>
  commands: readonly CopyCommand[]
}): ReactNode {
  const { id: projectId, project, edit } = useProject()
  const navigate = useNavigate()
  const target = { section, id: field.value.id }
  function rename(id: string): void {
    edit(inProject((all) => renameEntry(all, target, id)))
    void navigate(`${entryUrl(projectId, { section, id })}?tab=${LAST_TAB}`, {
      replace: true,
      flushSync: true,
    })
  }
  const element: z.ZodType<Entry> = projectSchema.shape[section].element
  const schema = element.refine(
    ({ id }) => id === target.id,
    'Change the id with Rename, so that what uses it follows',
  )
  return (
    <FormCard title="In the game">
      <RenameField
        field={field.at('id')}
        label="Id"
        help={`Everything in this project follows a new id.${section === 'items' ? ' Items and blocks that are in a world already do not, and stop working.' : ''}`}
        obstacle={(id) => renameObstacle(project, target, id)}
        onRename={rename}
      />
      <CommandList commands={commands} />
      <More label="Edit as JSON">
        <JsonField field={{ ...field, problems: [] }} schema={schema} label="JSON" />
      </More>
    </FormCard>
  )
}

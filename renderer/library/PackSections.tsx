import { Anchor, Badge, Code, Group, Paper, Stack, Text, Title } from '@mantine/core'
import { useId, type ReactNode } from 'react'
import { Link } from 'react-router'
import type { ApiOutputs } from '#renderer/api/client.ts'
import { Folded } from '#renderer/components/Folded.tsx'
import { ProblemList } from '#renderer/components/ProblemList.tsx'
import { timeAgo } from '#renderer/components/time-ago.ts'
import { listOf } from '#shared/words.ts'

export type PackDetails = ApiOutputs['library']['details']

export function Section({ title, children }: { title: string; children: ReactNode }): ReactNode {
  const titleId = useId()
  return (
    <Paper component="section" aria-labelledby={titleId} withBorder p="md">
      <Stack gap="xs">
        <Title id={titleId} order={2} size="h3">
          {title}
        </Title>
        {children}
      </Stack>
    </Paper>
  )
}

export function Mends({ mends }: { mends: PackDetails['mends'] }): ReactNode {
  return (
    <Section title="Mended when it was added">
      <ProblemList problems={mends.map(({ path, ...mend }) => mend)} />
      <Folded summary="Show the files" fz="xs">
        <Code block style={{ whiteSpace: 'pre-wrap', overflowWrap: 'anywhere' }}>
          {mends
            .flatMap(({ paths, count }) => [
              ...paths,
              ...(count > paths.length ? [`and ${count - paths.length} more`] : []),
            ])
            .join('\n')}
        </Code>
      </Folded>
      <Text size="xs" c="dimmed">
        Only Packwright’s own copy was changed. Your download is as it was.
      </Text>
    </Section>
  )
}

export function Versions({ pack }: { pack: PackDetails }): ReactNode {
  return (
    <Section title="Versions in your library">
      {pack.versions.map(({ id, version, gameVersions, addedAt, worldNames }, index) => {
        const label = version ?? `Added ${timeAgo(addedAt)}`
        const facts = [
          gameVersions && `Minecraft ${gameVersions}`,
          worldNames.length > 0 && `in ${listOf(worldNames)}`,
        ]
        return (
          <div key={id}>
            <Group gap="xs">
              {id === pack.id ? (
                <Text size="sm" fw={600}>
                  {label} (this one)
                </Text>
              ) : (
                <Anchor component={Link} to={`/library/packs/${id}`} size="sm" fw={500}>
                  {label}
                </Anchor>
              )}
              {index === 0 && <Badge>Newest</Badge>}
            </Group>
            <Text size="xs" c="dimmed" lineClamp={2}>
              {facts.filter(Boolean).join(' · ')}
            </Text>
          </div>
        )
      })}
      <Text size="xs" c="dimmed">
        A world holds one version. Adding another takes its place.
      </Text>
    </Section>
  )
}

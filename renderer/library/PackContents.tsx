import { Anchor, Group, SimpleGrid, Text, Tooltip } from '@mantine/core'
import { useQuery } from '@tanstack/react-query'
import type { ReactNode } from 'react'
import { Link } from 'react-router'
import { api } from '#renderer/api/client.ts'
import { ProblemList } from '#renderer/components/ProblemList.tsx'
import { QueryView } from '#renderer/components/QueryView.tsx'
import { ItemIcon } from '#renderer/items/ItemIcon.tsx'
import { count } from '#shared/words.ts'
import { Section } from './PackSections.tsx'

export function PackContents({ packId }: { packId: string }): ReactNode {
  // What an archive holds never changes, so coming back to the window need not read it again.
  const contents = useQuery(api.library.contents.queryOptions({ id: packId }, { staleTime: Infinity }))
  return (
    <Section title="What’s inside">
      <QueryView query={contents} loading="Looking inside">
        {({ groups }) => (
          <>
            {groups.length === 0 && (
              <Text size="sm" c="dimmed">
                No content of its own. A pack like this can still hide things or switch on an experiment.
              </Text>
            )}
            <SimpleGrid cols={2} spacing="xl" verticalSpacing={6}>
              {groups.map((group) => (
                <div key={group.id}>
                  <Group justify="space-between" wrap="nowrap" align="baseline" gap="xs">
                    <Text size="sm">{group.label}</Text>
                    <Text size="sm" fw={600}>
                      {group.count.toLocaleString('en')}
                    </Text>
                  </Group>
                  {group.ofTheGame > 0 && (
                    <Text size="xs" c="dimmed">
                      Changes {group.ofTheGame.toLocaleString('en')} of Minecraft’s own
                    </Text>
                  )}
                </div>
              ))}
            </SimpleGrid>
          </>
        )}
      </QueryView>
    </Section>
  )
}

const ITEMS_SHOWN = 20

/** Nothing, for a pack that has no items of its own. */
export function PackItems({ packId }: { packId: string }): ReactNode {
  const overview = useQuery(api.items.overview.queryOptions())
  const { data } = useQuery(
    api.items.search.queryOptions(
      { packId, limit: ITEMS_SHOWN },
      { enabled: overview.isSuccess && !overview.isFetching },
    ),
  )
  if (!data?.total) return null
  const all = `/library/items?pack=${packId}`
  return (
    <Section title="Items">
      <Group gap={8}>
        {data.items.map(({ id, name, iconUrl }) => (
          <Tooltip key={id} label={name}>
            <Link
              to={`${all}&item=${encodeURIComponent(id)}`}
              aria-label={name}
              style={{ display: 'flex', textDecoration: 'none' }}
            >
              <ItemIcon name={name} iconUrl={iconUrl} />
            </Link>
          </Tooltip>
        ))}
      </Group>
      <Anchor component={Link} to={all} size="sm" fw={500} w="fit-content">
        See its {count(data.total, 'item')}
      </Anchor>
    </Section>
  )
}

/** Nothing, for a pack that stands alone. */
export function PackNeeds({ packId }: { packId: string }): ReactNode {
  const { data: needs = [] } = useQuery(
    api.library.needs.queryOptions({ id: packId }, { staleTime: Infinity }),
  )
  if (needs.length === 0) return null
  return (
    <Section title="What it needs beside it">
      <ProblemList
        problems={needs.map(({ kind, name, message }) => ({
          code: kind,
          severity: 'note' as const,
          message,
          name,
        }))}
        action={({ code, name }) =>
          code === 'pack' && (
            <Anchor
              component={Link}
              to={`/discover?q=${encodeURIComponent(name)}`}
              size="sm"
              aria-label={`Find ${name}`}
            >
              Find
            </Anchor>
          )
        }
      />
    </Section>
  )
}

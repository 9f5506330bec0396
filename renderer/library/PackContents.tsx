import { Anchor, SimpleGrid, Text } from '@mantine/core'
import { useQuery } from '@tanstack/react-query'
import type { ReactNode } from 'react'
import { Link } from 'react-router'
import { api } from '#renderer/api/client.ts'
import { QueryView } from '#renderer/components/QueryView.tsx'
import { count } from '#shared/words.ts'
import { Section } from './PackSections.tsx'

export function PackContents({ packId }: { packId: string }): ReactNode {
  // What an archive holds never changes, so coming back to the window need not read it again.
  const contents = useQuery(api.library.contents.queryOptions({ id: packId }, { staleTime: Infinity }))
  return (
    <Section title="What’s inside">
      <QueryView query={contents} loading="Looking inside">
        {({ groups, itemCount }) => (
          <>
            {groups.length === 0 && (
              <Text size="sm" c="dimmed">
                No content of its own. A pack like this can still hide things or switch on an experiment.
              </Text>
            )}
            <SimpleGrid cols={{ base: 3, xl: 4 }} spacing="sm">
              {groups.map((group) => (
                <div key={group.id}>
                  <Text fw={600} fz="lg" lh={1.2}>
                    {group.count.toLocaleString('en')}
                  </Text>
                  <Text size="sm">{group.label}</Text>
                  {group.ofTheGame > 0 && (
                    <Text size="xs" c="dimmed">
                      {group.ofTheGame.toLocaleString('en')} of Minecraft’s own
                    </Text>
                  )}
                </div>
              ))}
            </SimpleGrid>
            {itemCount > 0 && (
              <Anchor
                component={Link}
                to={`/library/items?pack=${packId}`}
                size="sm"
                fw={500}
                w="fit-content"
              >
                See its {count(itemCount, 'item')}
              </Anchor>
            )}
          </>
        )}
      </QueryView>
    </Section>
  )
}

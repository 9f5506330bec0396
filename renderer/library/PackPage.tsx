import { ActionIcon, Anchor, Grid, Group, Stack, Text } from '@mantine/core'
import { IconArrowLeft } from '@tabler/icons-react'
import { useQuery } from '@tanstack/react-query'
import type { ReactNode } from 'react'
import { Link, useParams } from 'react-router'
import { api } from '#renderer/api/client.ts'
import { GameText } from '#renderer/components/GameText.tsx'
import { Page } from '#renderer/components/Page.tsx'
import { Picture } from '#renderer/components/Picture.tsx'
import { QueryView } from '#renderer/components/QueryView.tsx'
import { AddToWorld } from './AddToWorld.tsx'
import { PackActions } from './PackActions.tsx'
import { PackContents, PackItems, PackNeeds } from './PackContents.tsx'
import { PackHalves } from './PackHalves.tsx'
import { Mends, Section, Versions, type PackDetails } from './PackSections.tsx'

export function PackPage(): ReactNode {
  const { packId = '' } = useParams()
  const details = useQuery(api.library.details.queryOptions({ id: packId }))
  const pack = details.isSuccess ? details.data : undefined
  return (
    <Page
      title={pack ? [pack.name, pack.version].filter(Boolean).join(' ') : 'Pack'}
      subtitle={pack && <GameText spans={pack.description} />}
      picture={
        <Group gap="xs" wrap="nowrap">
          <ActionIcon
            component={Link}
            to="/library"
            variant="subtle"
            color="gray"
            aria-label="Back to the library"
          >
            <IconArrowLeft size={20} />
          </ActionIcon>
          {pack && <Picture src={pack.iconUrl} name={pack.name} size={52} />}
        </Group>
      }
      actions={
        pack && (
          <>
            <AddToWorld pack={pack} />
            <PackActions pack={pack} />
          </>
        )
      }
    >
      <QueryView query={details}>{(loaded) => <PackBody pack={loaded} />}</QueryView>
    </Page>
  )
}

function PackBody({ pack }: { pack: PackDetails }): ReactNode {
  return (
    <Grid>
      <Grid.Col span={7}>
        <Stack>
          <PackItems packId={pack.id} />
          <PackNeeds packId={pack.id} />
          <PackContents packId={pack.id} />
          {pack.mends.length > 0 && <Mends mends={pack.mends} />}
        </Stack>
      </Grid.Col>
      <Grid.Col span={5}>
        <Stack>
          <Section title="Worlds that use it">
            {pack.worlds.length === 0 && (
              <Text size="sm" c="dimmed">
                None{pack.versions.length > 1 ? ' use this version' : ' yet'}.
              </Text>
            )}
            {pack.worlds.map(({ id, name }) => (
              <Anchor key={id} component={Link} to={`/worlds/${id}`} size="sm" truncate>
                {name}
              </Anchor>
            ))}
          </Section>
          <PackHalves pack={pack} />
          {pack.versions.length > 1 && <Versions pack={pack} />}
        </Stack>
      </Grid.Col>
    </Grid>
  )
}

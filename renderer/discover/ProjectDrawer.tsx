import { Badge, Box, Button, Drawer, Group, Stack, Tabs, Text } from '@mantine/core'
import { IconExternalLink } from '@tabler/icons-react'
import { useQuery } from '@tanstack/react-query'
import { useState, type ReactNode } from 'react'
import { api } from '#renderer/api/client.ts'
import { Picture } from '#renderer/components/Picture.tsx'
import { CATALOGUE_NAMES, catalogueOf } from '#shared/catalogues.ts'
import { kindsLabel } from '#shared/pack/kinds.ts'
import { AuthorText } from './AuthorText.tsx'
import { ONLY_WHEN_ASKED, type Listing, type ProjectDetails } from './catalogue-data.ts'
import { CatalogueQuery } from './CatalogueQuery.tsx'
import classes from './discover.module.css'
import { factsOf } from './ListingCard.tsx'

const VERSIONS_AT_A_TIME = 20

interface ProjectDrawerProps {
  readonly listing: Listing
  readonly game: string | undefined
  /** Without a release, the best one for the world is added. */
  readonly onAdd: ((releaseId?: string) => void) | undefined
  readonly onClose: () => void
}

export function ProjectDrawer({ listing, game, onAdd, onClose }: ProjectDrawerProps): ReactNode {
  const { project, name, summary, iconUrl, pageUrl } = listing
  const query = useQuery(api.catalogues.project.queryOptions({ project }, ONLY_WHEN_ASKED))
  const catalogue = CATALOGUE_NAMES[catalogueOf(project)]
  return (
    <Drawer opened onClose={onClose} position="right" size="lg" title={<b>{name}</b>}>
      <Stack>
        <Group wrap="nowrap" align="flex-start">
          <Picture src={iconUrl} name={name} size={80} />
          <Box miw={0} style={{ overflowWrap: 'anywhere' }}>
            <Text size="sm">{summary}</Text>
            <Text size="xs" c="dimmed" mt={4}>
              {factsOf({ ...listing, licence: listing.licence ?? 'not stated' })}
            </Text>
          </Box>
        </Group>
        <Group gap="xs">
          <Button disabled={!onAdd} onClick={() => onAdd?.()}>
            Add to world
          </Button>
          <Button
            component="a"
            href={pageUrl}
            target="_blank"
            rel="noreferrer"
            variant="default"
            rightSection={<IconExternalLink size={16} aria-hidden />}
          >
            Open on {catalogue}
          </Button>
        </Group>
        <CatalogueQuery query={query} loading={`Asking ${catalogue}`}>
          {({ description, releases }) => (
            <Tabs defaultValue="about">
              <Tabs.List mb="sm">
                <Tabs.Tab value="about">About</Tabs.Tab>
                <Tabs.Tab value="versions">Versions</Tabs.Tab>
              </Tabs.List>
              <Tabs.Panel value="about">
                <AuthorText markdown={description ?? `Its page on ${catalogue} may say more.`} />
              </Tabs.Panel>
              <Tabs.Panel value="versions">
                <Versions {...{ releases, game, onAdd }} />
              </Tabs.Panel>
            </Tabs>
          )}
        </CatalogueQuery>
      </Stack>
    </Drawer>
  )
}

type VersionsProps = Pick<ProjectDetails, 'releases'> & Pick<ProjectDrawerProps, 'game' | 'onAdd'>

function Versions({ releases, game, onAdd }: VersionsProps): ReactNode {
  const [shown, setShown] = useState(VERSIONS_AT_A_TIME)
  if (releases.length === 0) return <Text size="sm">No version of it is a data pack or a resource pack.</Text>
  return (
    <Stack gap="xs">
      <ul className={classes.list}>
        {releases.slice(0, shown).map(({ releaseId, version, channel, games, kinds }) => (
          <Group component="li" key={releaseId} className={classes.card} wrap="nowrap" gap="xs">
            <Box flex={1} miw={0}>
              <Text size="sm" fw={600}>
                {version}
              </Text>
              <Text size="xs" c="dimmed" lineClamp={2}>
                {kindsLabel(kinds)} for Minecraft {games.join(', ')}
              </Text>
            </Box>
            {channel !== 'release' && <Badge color="yellow">Test version</Badge>}
            {game && games.includes(game) && <Badge>Fits this world</Badge>}
            <Button
              size="xs"
              variant="default"
              aria-label={`Add version ${version}`}
              disabled={!onAdd}
              onClick={() => onAdd?.(releaseId)}
            >
              Add
            </Button>
          </Group>
        ))}
      </ul>
      {releases.length > shown && (
        <Button variant="subtle" size="xs" onClick={() => setShown(shown + VERSIONS_AT_A_TIME)}>
          Show older versions
        </Button>
      )}
    </Stack>
  )
}

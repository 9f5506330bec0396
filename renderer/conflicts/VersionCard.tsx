import { Badge, Code, Group, Text } from '@mantine/core'
import type { ReactNode } from 'react'
import { Picture } from '#renderer/components/Picture.tsx'
import { ItemIcon } from '#renderer/items/ItemIcon.tsx'
import { RecipeGrid } from '#renderer/items/RecipeGrid.tsx'
import { formatSize } from '#shared/words.ts'
import classes from './conflicts.module.css'
import type { ConflictPack, Version } from './types.ts'

const FATES = {
  kept: { label: 'Kept', color: 'emerald' },
  'partly-kept': { label: 'Partly kept', color: 'yellow' },
  lost: { label: 'Not used', color: 'red' },
}
const MARKS = { added: { label: 'New', color: 'emerald' }, lost: { label: 'Lost', color: 'red' } }

export function VersionCard({ version, pack }: { version: Version; pack?: ConflictPack }): ReactNode {
  const fate = version.fate && FATES[version.fate]
  return (
    <section className={classes.version} data-role={version.role} aria-label={version.label}>
      <Group gap={6} className={classes.versionHead}>
        {pack && <Picture src={pack.iconUrl} name={pack.name} size={20} />}
        <Text size="sm" fw={600} className={classes.grow}>
          {version.label}
        </Text>
        {fate && (
          <Badge size="sm" color={fate.color} flex="none">
            {fate.label}
          </Badge>
        )}
      </Group>
      <div className={classes.versionBody} tabIndex={0}>
        <Content version={version} />
      </div>
    </section>
  )
}

function Content({ version: { preview, label } }: { version: Version }): ReactNode {
  switch (preview.kind) {
    case 'list':
      return <Rows {...preview} />
    case 'picture':
      return <img className={classes.texture} src={preview.url} alt={`Texture: ${label}`} />
    case 'recipe':
      return <RecipeGrid slots={preview.slots} result={preview.result} />
    case 'text':
      return <Code className={classes.text}>{preview.text}</Code>
    case 'other':
      return <Note>A file of {formatSize(preview.size)}.</Note>
    case 'absent':
      return <Note>No pack’s version is used.</Note>
  }
}

function Rows({ rows, more }: Extract<Version['preview'], { kind: 'list' }>): ReactNode {
  if (rows.length === 0) return <Note>Nothing.</Note>
  return (
    <ul className={classes.list}>
      {rows.map(({ name, detail, itemId, mark }, index) => (
        <li key={index} className={classes.entry}>
          {itemId && <ItemIcon name={name} vanillaId={itemId} size={24} />}
          <div className={classes.grow}>
            <Text size="sm" lh={1.25} td={mark === 'lost' ? 'line-through' : undefined}>
              {name}
            </Text>
            <Text size="xs" lh={1.25} c="dimmed">
              {detail}
            </Text>
          </div>
          {mark && (
            <Badge size="sm" color={MARKS[mark].color} flex="none">
              {MARKS[mark].label}
            </Badge>
          )}
        </li>
      ))}
      {more > 0 && (
        <li>
          <Note>And {more.toLocaleString('en')} more.</Note>
        </li>
      )}
    </ul>
  )
}

function Note({ children }: { children: ReactNode }): ReactNode {
  return (
    <Text size="sm" c="dimmed">
      {children}
    </Text>
  )
}

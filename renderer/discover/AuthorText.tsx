import { Anchor, Typography } from '@mantine/core'
import type { ReactNode } from 'react'
import Markdown, { type Components } from 'react-markdown'
import classes from './discover.module.css'

const HIDDEN_ELEMENTS = /<(script|style)\b[^]*?(?:<\/\1>|$)/gi
const LAYOUT_TAGS =
  /<\/?(?:p|div|center|br|hr|h[1-6]|ul|ol|li|details|summary|table|tr|blockquote)\b[^<>]*>/gi
const OTHER_TAGS = /<\/?(?:a|b|i|u|em|strong|span|font|img|sub|sup|td|th|iframe)(?:\s[^<>]*)?\/?>/gi

const heading: Components['h1'] = ({ children }) => <h3>{children}</h3>

const COMPONENTS: Components = {
  a: ({ href, children }) =>
    href && children ? (
      <Anchor href={href} target="_blank" rel="noreferrer" td="underline" inherit>
        {children}
      </Anchor>
    ) : (
      children
    ),
  img: ({ alt }) => `[${alt || 'picture'}]`,
  h1: heading,
  h2: heading,
}

const webAddress = (url: string): string | undefined => (/^https?:\/\//i.test(url) ? url : undefined)

/**
 * A catalogue's Markdown, with no HTML, no pictures and only web links. `skipHtml` is what makes it safe; common
 * tags are taken out first only because it would drop the words inside them too.
 */
export function AuthorText({ markdown }: { markdown: string }): ReactNode {
  const text = markdown.replace(HIDDEN_ELEMENTS, '').replace(LAYOUT_TAGS, '\n\n').replace(OTHER_TAGS, '')
  return (
    <Typography className={classes.authorText}>
      <Markdown skipHtml urlTransform={webAddress} components={COMPONENTS}>
        {text}
      </Markdown>
    </Typography>
  )
}

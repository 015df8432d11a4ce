import { defineExtensionMessaging } from '@webext-core/messaging';
import * as z from 'zod/mini';

export const { sendMessage, onMessage } = defineExtensionMessaging();

export const Page = z.object({
  title: z.string().check(z.regex(/\S/), z.maxLength(300)),
  url: z.string(),
  savedAt: z.int(),
  tags: z.array(z.string().check(z.maxLength(40))),
  note: z.nullable(z.string()),
});

export const Pages = z.array(Page);

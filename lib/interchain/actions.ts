export * from '@/lib/actions/messages';

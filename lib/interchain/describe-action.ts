export * from '@/lib/actions/describe';

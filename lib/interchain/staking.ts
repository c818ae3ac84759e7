export * from '@/lib/actions/staking';

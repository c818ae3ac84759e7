import { Component, Suspense, type ReactNode } from 'react';
import { Button } from './Button';
import { Notice } from './Notice';
import { RawDisclosure } from './RawDisclosure';

/** Keeps a crash, or code that could not be downloaded, from blanking everything else. */
export class ErrorBoundary extends Component<{ children: ReactNode }, { error?: unknown }> {
  override state: { error?: unknown } = {};

  static getDerivedStateFromError(error: unknown) {
    return { error };
  }

  override render() {
    const { error } = this.state;
    if (!error) return <Suspense>{this.props.children}</Suspense>;
    return (
      <Notice tone="bad" title="This part of the page could not be shown.">
        <p>Anything that you have already sent is in Activity.</p>
        {error instanceof Error && <RawDisclosure label="Details">{error.message}</RawDisclosure>}
        <Button size="small" onClick={() => window.location.reload()}>
          Reload
        </Button>
      </Notice>
    );
  }
}

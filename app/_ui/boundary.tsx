import { Component, type ReactNode } from "react";
import { Button } from "./button.tsx";
import { Notice } from "./notice.tsx";

type State = { error: Error | null };

/** Keeps a fault in one view from taking the page, and so the connection, with it. */
export class Boundary extends Component<{ children: ReactNode }, State> {
  override state: State = { error: null };

  static getDerivedStateFromError(error: Error): State {
    return { error };
  }

  override render(): ReactNode {
    if (!this.state.error) return this.props.children;
    return (
      <Notice tone="bad" title="This view could not be drawn" className="m-4">
        Your work is not affected. {this.state.error.message}
        <Button onClick={() => this.setState({ error: null })} className="mt-2 flex">
          Try again
        </Button>
      </Notice>
    );
  }
}

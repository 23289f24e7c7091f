package stagebook.compiler.shape;

/**
 * How a stage describes itself. Views draw shapes and know no language, so a new stage that uses
 * these shapes appears in a notebook, on the command line and in handouts with no further work.
 */
public sealed interface Shape
    permits Table,
        Abridged,
        Listing,
        ObjectListing,
        Lines,
        SourceText,
        Tree,
        Graph,
        Proof,
        Replay,
        Digest,
        Recording,
        Frames,
        HeapMap,
        GcReport,
        Chart,
        Occupancy,
        Pipeline,
        Beside,
        Overview,
        Note,
        ValueText,
        Group {}

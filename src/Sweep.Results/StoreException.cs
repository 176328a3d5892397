namespace Sweep.Results;

/// <summary>Trouble with a results folder. The message names the path, the cause and the mend.</summary>
internal class StoreException(string message, Exception? inner = null) : Exception(message, inner)
{
    public static bool IsDiskTrouble(Exception error) => error is IOException or UnauthorizedAccessException;

    public static StoreException ForDisk(string path, Exception error) => new(
        $"cannot use {path}: {error.Message.TrimEnd('.')}. Free some disk space, or check the disk and the permissions, "
        + "then run the same command again; the rows stored so far are safe.",
        error);
}

/// <summary>The folder that the user named is not one that Sweep may write or can read.</summary>
internal class WrongFolderException(string message) : StoreException(message);

internal sealed class NoResultsException(string folder)
    : WrongFolderException($"{folder} holds no results. Name a folder that `sweep run` wrote, such as results/<name>.");

/// <summary>A file that is not as Sweep wrote it.</summary>
internal class DamagedFileException(string path, Exception? inner = null, string state = "is damaged")
    : StoreException($"{path} {state}. Run the study again: what is sound is kept, and the other jobs are solved anew.", inner);

/// <summary>A file that is gone, or that another has replaced. To a reader without the lock, a writer at work can look like this.</summary>
internal sealed class MissingFileException(string path)
    : DamagedFileException(path, state: "is missing, or does not belong with the other files");

/// <summary>The disk took some data, and then failed to keep it.</summary>
internal sealed class SyncException(string message) : IOException(message);

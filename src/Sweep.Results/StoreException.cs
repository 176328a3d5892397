namespace Sweep.Results;

/// <summary>Trouble with a results folder. The message names the path, the cause and the mend.</summary>
internal class StoreException(string message, Exception? inner = null) : Exception(message, inner)
{
    public static bool IsDiskTrouble(Exception error) => error is IOException or UnauthorizedAccessException;

    public static StoreException ForDisk(string path, Exception error) => new(
        $"cannot use {path}: {error.Message.TrimEnd('.')}. Free some disk space or check the permissions, "
        + "then run the same command again; the rows stored so far are safe.",
        error);
}

/// <summary>The folder that the user named is not one that Sweep may write or can read.</summary>
internal sealed class WrongFolderException(string message) : StoreException(message);

/// <summary>A file that is not whole Parquet of ours.</summary>
internal sealed class DamagedFileException(string path, Exception? inner = null)
    : StoreException($"{path} is damaged. Run the study again: the file is set aside and its jobs are solved anew.", inner);

using System.Diagnostics;

namespace DesignPipeline.Naval;

/// <summary>The vessel has no answer, through no fault of the code: a load sinks it, say.</summary>
public sealed class NoAnswerException(string reason) : Exception(reason)
{
    /// <summary>Whether it fails the whole sheet, even where one output was being worked out.</summary>
    public bool SpoilsEveryOutput { get; init; }

    /// <summary>Does some work, and turns this exception into a failure of one output or of all.</summary>
    public static void Report(Worksheet sheet, Action work, Field? output = null)
    {
        try
        {
            work();
        }
        catch (NoAnswerException failure)
        {
            sheet.Fail(failure.Message, failure.SpoilsEveryOutput ? null : output);
        }
    }

    /// <summary>
    /// Maps on every core, if the work is long enough to repay waking them. The results, and which failure is thrown, do not depend on how the threads ran.
    /// </summary>
    public static TResult[] InParallel<T, TResult>(IReadOnlyList<T> items, Func<T, TResult> map)
    {
        var results = new TResult[items.Count];
        long start = Stopwatch.GetTimestamp();
        int done = 0;
        for (; done < items.Count && Stopwatch.GetElapsedTime(start).TotalMilliseconds < 3; done++)
            results[done] = map(items[done]);
        if (done == items.Count)
            return results;

        var failures = new NoAnswerException?[items.Count];
        Parallel.For(done, items.Count, new ParallelOptions { MaxDegreeOfParallelism = Environment.ProcessorCount }, i =>
        {
            try
            {
                results[i] = map(items[i]);
            }
            catch (NoAnswerException failure)
            {
                failures[i] = failure;
            }
        });
        return Array.Find(failures, failure => failure is not null) is { } first ? throw first : results;
    }
}

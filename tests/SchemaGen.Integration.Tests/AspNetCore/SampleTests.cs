using System.Diagnostics;
using System.Net;
using System.Text;
using System.Text.RegularExpressions;
using SchemaGen.Integration.Tests.Http;
using Xunit.Abstractions;

namespace SchemaGen.Integration.Tests.AspNetCore;

public class SampleTests(ITestOutputHelper log)
{
    private const int Megabyte = 1024 * 1024;
    private const int HeapLimit = 64 * Megabyte;
    private const int Clients = 8;

    private long _requests;

    // Each order has 50 kB, so a server that kept them would pass its heap's limit within the first seconds.
    private static (byte[] Body, HttpStatusCode Status)[] Requests { get; } =
    [
        (Encoding.UTF8.GetBytes(Bodies.PaddedOrder(50_000)), HttpStatusCode.OK),
        (Bodies.Gzip(Bodies.PaddedOrder(50_000)), HttpStatusCode.OK),
        (Encoding.UTF8.GetBytes(Bodies.PaddedOrder(50_000).Replace("872-AB", "872")), HttpStatusCode.BadRequest),
        (Encoding.UTF8.GetBytes(Documents.OrderXml[..400]), HttpStatusCode.BadRequest),
        (Encoding.UTF8.GetBytes(Bodies.PaddedOrder(2 * Megabyte)), HttpStatusCode.RequestEntityTooLarge),
        (Bodies.Gzip(Bodies.PaddedOrder(20 * Megabyte)), HttpStatusCode.RequestEntityTooLarge),
    ];

    [Fact]
    public async Task The_sample_serves_ten_seconds_of_good_bad_and_oversized_requests_with_flat_memory()
    {
        using var sample = StartSample();
        try
        {
            using var client = WebServer.NewClient(await AddressOf(sample));

            long warm = await PeakMemoryUnderLoad(sample, client, TimeSpan.FromSeconds(5));
            long later = await PeakMemoryUnderLoad(sample, client, TimeSpan.FromSeconds(5));

            log.WriteLine($"{_requests} requests; working set {warm / Megabyte} MB, then {later / Megabyte} MB");
            Assert.InRange(later, 1, warm + (HeapLimit / 2));
        }
        finally
        {
            sample.Kill();
        }
    }

    private static Process StartSample()
    {
        string configuration = new DirectoryInfo(AppContext.BaseDirectory).Parent.Name;
        string folder = Path.Combine(Corpus.Checkout, "samples", "Web", "bin", configuration, "net10.0");
        string[] arguments = ["Web.dll", "--urls", "http://127.0.0.1:0", "--Logging:LogLevel:Microsoft.AspNetCore=Warning"];
        return Process.Start(new ProcessStartInfo("dotnet", arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            Environment = { ["DOTNET_GCHeapHardLimit"] = $"{HeapLimit:X}" },
        });
    }

    private static async Task<string> AddressOf(Process sample)
    {
        while (await sample.StandardOutput.ReadLineAsync() is { } line)
        {
            if (Regex.Match(line, @"http://127\.0\.0\.1:\d+") is { Success: true } address)
            {
                _ = sample.StandardOutput.BaseStream.CopyToAsync(Stream.Null);
                return address.Value;
            }
        }

        throw new InvalidOperationException("The sample ended before it listened.");
    }

    private async Task<long> PeakMemoryUnderLoad(Process sample, HttpClient client, TimeSpan duration)
    {
        var clock = Stopwatch.StartNew();
        var load = Task.WhenAll(Enumerable.Range(0, Clients).Select(async _ =>
        {
            do
            {
                await SendEachRequest(client);
            }
            while (clock.Elapsed < duration);
        }));

        long peak = 0;
        for (bool isDone = false; !isDone;)
        {
            isDone = await Task.WhenAny(load, Task.Delay(100)) == load;
            sample.Refresh();
            peak = Math.Max(peak, sample.WorkingSet64);
        }

        await load;
        return peak;
    }

    private async Task SendEachRequest(HttpClient client)
    {
        foreach (var (body, status) in Requests)
        {
            using var response = await client.PostAsync("/orders", Bodies.Of(body));
            Assert.Equal(status, response.StatusCode);
            Interlocked.Increment(ref _requests);
        }
    }
}

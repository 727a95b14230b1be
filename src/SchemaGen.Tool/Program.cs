using System.Runtime.InteropServices;
using SchemaGen.Tool;
using SchemaGen.Tool.Terminal;

using var console = Utf8Console.OfProcess();
using var interruption = new CancellationTokenSource();
using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Stop);
using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Stop);
return CommandLine.Run(args, Shell.OfProcess(), interruption.Token);

// The first signal lets the command remove its temporary files; a second ends the process at once.
void Stop(PosixSignalContext signal)
{
    signal.Cancel = !interruption.IsCancellationRequested;
    if (!signal.Cancel)
        console?.Dispose();
    interruption.Cancel();
}
